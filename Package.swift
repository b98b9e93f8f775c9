// swift-tools-version: 6.0

import PackageDescription

let package = Package(
  name: "Feen",
  platforms: [.macOS(.v11)],
  products: [.library(name: "Feen", targets: ["Feen"])],
  targets: [
    .systemLibrary(name: "CFeen", path: "bindings/swift/CFeen", pkgConfig: "feen"),
    .target(name: "Feen", dependencies: ["CFeen"], path: "bindings/swift/Feen"),
    .executableTarget(name: "Engine", dependencies: ["Feen"], path: "bindings/swift/Engine"),
    .executableTarget(name: "Bench", dependencies: ["Feen", "CFeen"], path: "bindings/swift/Bench"),
    .testTarget(name: "FeenTests", dependencies: ["Feen"], path: "bindings/swift/Tests"),
  ]
)
