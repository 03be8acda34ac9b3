appId: app.bench430.desktop
productName: Bench430
artifactName: ${productName}-${version}-${os}-${arch}.${ext}

directories:
  output: dist

# The build bundles every package that the app uses, except SQLite. `node` and `ws` are the command's.
files:
  - package.json
  - out/{main,preload,renderer}/**
  - '!**/node_modules/!(better-sqlite3){,/**}'
  - '!**/node_modules/better-sqlite3/{deps,src}{,/**}'

# Native code and the worker's modules must be real files.
asarUnpack:
  - out/main/**
  - '**/node_modules/better-sqlite3/**'

# better-sqlite3 brings Node-API binaries for every platform.
npmRebuild: false

# The app needs none of what these turn off. macOS runs no binary whose signature is out of date.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  resetAdHocDarwinSignature: true

publish: null

fileAssociations:
  - ext: bench430
    name: Bench430 project
    description: Bench430 project
    mimeType: application/x-bench430
    role: Editor

# The .ico and the .icns are renderer/icon.svg in several sizes.
win:
  icon: main/electron/icons/icon.ico
  target: [nsis, portable]

# The file association needs perMachine. The portable target needs no administrator.
nsis:
  perMachine: true
  oneClick: false
  allowToChangeInstallationDirectory: true

portable:
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  icon: main/electron/icons/icon.icns
  category: public.app-category.education
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  icon: renderer/icon.svg
  syncDesktopName: true
  category: Education;Electronics
  synopsis: A lab bench for the MSP430x1xx
  executableName: bench430
  target: [AppImage, tar.gz]

# The default is --no-sandbox.
appImage:
  executableArgs: []
