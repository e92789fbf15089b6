import { defineConfig } from 'eslint/config';
import typeward from 'typeward';

export default defineConfig(typeward.configs.recommended, typeward.configs.cache);
