# A user's project in one LANGUAGE, which gets feen from a URL, an ARCHIVE, a FOLDER or an installation.

cmake_minimum_required(VERSION 3.22...3.25)
project(user ${LANGUAGE})

if(URL)
  include(FetchContent)
  FetchContent_Declare(feen GIT_REPOSITORY "${URL}" GIT_TAG ${COMMIT})
  FetchContent_MakeAvailable(feen)
elseif(ARCHIVE)
  include(FetchContent)
  FetchContent_Declare(feen URL "${ARCHIVE}")
  FetchContent_MakeAvailable(feen)
elseif(FOLDER)
  add_subdirectory("${FOLDER}" feen)
else()
  find_package(feen 1.1 REQUIRED)
endif()

# The targets must raise this for feen.hpp.
set(CMAKE_CXX_STANDARD 11)
set(source_C ../../c-tests/chess.c)
set(source_CXX ../../bindings/cpp/api.cpp)

enable_testing()
foreach(library feen static)
  add_executable(with_${library} ${source_${LANGUAGE}})
  target_link_libraries(with_${library} PRIVATE feen::${library})
  add_test(NAME ${library} COMMAND with_${library})
endforeach()

# Windows looks for a DLL beside the program.
if(WIN32)
  add_custom_command(TARGET with_feen POST_BUILD
    COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:feen::feen>" "$<TARGET_FILE_DIR:with_feen>")
endif()
