packages:
  - packages/*
  - bench
  - test/typescript-5
