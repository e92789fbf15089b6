packages:
  - packages/*
  - tools/*
  - examples/service
