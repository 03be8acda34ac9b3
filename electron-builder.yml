appId: app.bench430.desktop
productName: Bench430
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: renderer/icon.svg

directories:
  output: dist

# The build bundles every package that the app uses, except SQLite. So the `node` package stays out.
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

publish: null

fileAssociations:
  - ext: bench430
    name: Bench430 project
    description: Bench430 project
    mimeType: application/x-bench430
    role: Editor

win:
  target: [nsis, portable]

# The file association needs perMachine. The portable target needs no administrator.
nsis:
  perMachine: true
  oneClick: false
  allowToChangeInstallationDirectory: true

portable:
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  category: public.app-category.education
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Education;Electronics
  synopsis: A lab bench for the MSP430x1xx
  executableName: bench430
  target: [AppImage, tar.gz]
