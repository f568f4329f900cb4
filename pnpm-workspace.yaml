packages:
  - packages/*
  - bench
  - test/typescript-5
  - test/workerd
