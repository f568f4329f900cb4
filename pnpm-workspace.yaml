packages:
  - packages/*
  - editors/vscode
  - bench
  - test/jest
  - test/oldest
  - test/typescript-5
  - test/workerd
  - examples/record-shop
