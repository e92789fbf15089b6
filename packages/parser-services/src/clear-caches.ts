import { closeBooks } from './cache/fingerprints';
import { forgetRuns } from './cache/tokens';
import { overlays } from './disk/overlays';
import { forgetForecast } from './engines/native/lookups';
import { closeWorkspaces } from './projects/workspace';
import { forgetLintedFiles } from './services/linted-file';
import { releaseAll } from './services/releasable';

/** Drops every program and unsaved text, and ends the native child. Types are right without it; it frees memory. */
export function clearCaches(): void {
  releaseAll();
  closeWorkspaces();
  overlays.clear();
  forgetLintedFiles();
  closeBooks();
  forgetRuns();
  forgetForecast();
}
