# Gives feen::feen and feen::static, as find_package does. packaging/ says how they are built.

cmake_minimum_required(VERSION 3.16)
project(feen LANGUAGES C)
include(GNUInstallDirs)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(FEEN_COMMAND "Also build and install the feen command" ${is_top_level})
option(FEEN_INSTALL "Install feen's files with the rest of the project" ON)
set(FEEN_TARGET "$ENV{CARGO_BUILD_TARGET}" CACHE STRING "Rust's name for the target, if it is not the usual one")
find_program(FEEN_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
get_filename_component(rust_folder "${FEEN_CARGO}" DIRECTORY)
find_program(FEEN_RUSTC rustc HINTS "${rust_folder}" NO_CMAKE_FIND_ROOT_PATH)
if(NOT FEEN_CARGO OR NOT FEEN_RUSTC)
  message(FATAL_ERROR "feen needs Rust's cargo and rustc: put them on the PATH, or set FEEN_CARGO")
endif()

include(packaging/target.cmake)
feen_find_target(target)
set(parts library)
if(FEEN_COMMAND)
  set(parts all)
endif()
get_filename_component(source "${PROJECT_SOURCE_DIR}" REALPATH)
get_filename_component(binary "${PROJECT_BINARY_DIR}" REALPATH)
set(package "${binary}/package")
if(CMAKE_HOST_WIN32)
  string(APPEND package .exe)
endif()
# The settings are arguments, since `cmake -E env` takes a program whose path has "=" for one more of them.
set(arguments "${source}" "${binary}/stage" ${parts}
  "CARGO=${FEEN_CARGO}" "RUSTC=${FEEN_RUSTC}" "CARGO_BUILD_TARGET=${target}")
if(NOT MSVC)
  feen_find_compiler_flags(flags)
  list(APPEND arguments "CC=${CMAKE_C_COMPILER}" -- ${flags})
endif()

function(feen_run)
  execute_process(COMMAND ${ARGN} RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "feen: this failed: ${ARGN}")
  endif()
endfunction()

file(GLOB packaging LIST_DIRECTORIES false packaging/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml ${packaging})
feen_run("${FEEN_RUSTC}" --edition 2024 "${source}/packaging/main.rs" -o "${package}")
feen_run("${package}" describe ${arguments})
include("${binary}/stage/lib/cmake/feen/feenConfig.cmake")
set_target_properties(feen::feen feen::static PROPERTIES IMPORTED_GLOBAL TRUE)

get_target_property(shared feen::feen IMPORTED_LOCATION)
get_target_property(archive feen::static IMPORTED_LOCATION)
get_property(import TARGET feen::feen PROPERTY IMPORTED_IMPLIB)
add_custom_target(feen_build ALL
  COMMAND "${package}" build ${arguments}
  BYPRODUCTS "${shared}" "${archive}" ${import}
  COMMENT "Building feen with Cargo" USES_TERMINAL VERBATIM)
add_dependencies(feen::feen feen_build)
add_dependencies(feen::static feen_build)

if(FEEN_INSTALL)
  configure_file(packaging/install.cmake.in install.cmake @ONLY)
  install(SCRIPT "${PROJECT_BINARY_DIR}/install.cmake")
endif()
