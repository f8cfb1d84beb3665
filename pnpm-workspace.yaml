packages:
  - packages/*
  - apps/*
  - test

catalog:
  rxjs: ^7.8.2
  zod: ^4.6.7

ignoredBuiltDependencies:
  - esbuild
