packages:
  - packages/*
  - examples
  - test
  - bench
autoInstallPeers: false
# The tests beside each package's source use the tools that test/ installs.
publicHoistPattern:
  - ava
  - fast-check
  - tsx
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
  - unrs-resolver
