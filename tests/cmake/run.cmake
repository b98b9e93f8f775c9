# Uses feen from other projects in each way that CMake has, on any platform:
#
#     cmake -P tests/cmake/run.cmake
#
# It tests what is committed. WORK is where it builds, and OPTIONS go to each configuration.

cmake_minimum_required(VERSION 3.22)
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
if(NOT WORK)
  set(WORK "${root}/target/cmake")
endif()
file(REMOVE_RECURSE "${WORK}")

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

function(build source name)
  run("${CMAKE_COMMAND}" -S "${source}" -B "${WORK}/${name}" --log-level=WARNING ${OPTIONS} ${ARGN})
  run("${CMAKE_COMMAND}" --build "${WORK}/${name}" --config Release)
endfunction()

function(use name)
  build("${CMAKE_CURRENT_LIST_DIR}" ${name} ${ARGN})
  run("${CMAKE_CTEST_COMMAND}" --test-dir "${WORK}/${name}" -C Release --output-on-failure --no-tests=error)
endfunction()

execute_process(COMMAND git rev-parse HEAD WORKING_DIRECTORY "${root}"
  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
use(fetched -DLANGUAGE=CXX "-DURL=file://${root}" -DCOMMIT=${commit})

set(source "${WORK}/fetched/_deps/feen-src")
use(subdirectory -DLANGUAGE=C "-DFOLDER=${source}")

if(CMAKE_HOST_SYSTEM_NAME STREQUAL Linux)
  use(no-std -DLANGUAGE=CXX "-DFOLDER=${source}" -DFEEN_STD=OFF)
endif()

# A parent installs feen's files with its own, unless it says not to.
run("${CMAKE_COMMAND}" --install "${WORK}/subdirectory" --config Release --prefix "${WORK}/with")
build("${CMAKE_CURRENT_LIST_DIR}" subdirectory -DFEEN_INSTALL=OFF)
run("${CMAKE_COMMAND}" --install "${WORK}/subdirectory" --config Release --prefix "${WORK}/without")
if(NOT EXISTS "${WORK}/with/include/feen.h" OR EXISTS "${WORK}/without")
  message(FATAL_ERROR "FEEN_INSTALL is not obeyed, or is not on by default")
endif()

build("${source}" alone -DFEEN_COMMAND=OFF -DCMAKE_INSTALL_LIBDIR=lib)
run("${CMAKE_COMMAND}" --install "${WORK}/alone" --config Release --prefix "${WORK}/prefix")
foreach(language C CXX)
  use(installed-${language} -DLANGUAGE=${language} "-Dfeen_DIR=${WORK}/prefix/lib/cmake/feen")
endforeach()
