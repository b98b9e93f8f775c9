// swift-tools-version: 6.0
// Takes the place of a release's manifest, so that its programs depend on today's package.

import PackageDescription

let feen = Target.Dependency.product(name: "Feen", package: "feen")

let package = Package(
  name: "Released",
  dependencies: [.package(path: "../feen")],
  targets: [
    .executableTarget(name: "ReleasedEngine", dependencies: [feen], path: "bindings/swift/Engine"),
    .testTarget(name: "ReleasedTests", dependencies: [feen], path: "bindings/swift/Tests"),
  ]
)
