# The top of a prebuilt feen. With FetchContent or add_subdirectory, it gives feen::feen and feen::static.

cmake_minimum_required(VERSION 3.16)
project(feen LANGUAGES NONE)

if(NOT TARGET feen::feen)
  include(lib/cmake/feen/feenConfig.cmake)
  set_target_properties(feen::feen feen::static PROPERTIES IMPORTED_GLOBAL TRUE)
endif()
