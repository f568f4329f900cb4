packages:
  - packages/*
  - editors/vscode
  - bench
  - test/typescript-5
  - test/workerd
  - examples/record-shop
