# The tests and the example of feen.hpp, built against an installed feen as any user's project is.

cmake_minimum_required(VERSION 3.16)
project(feen_cpp CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
# Warnings in feen.hpp count too.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)

find_package(feen 1.0 REQUIRED)

# Whether each range of versions finds this one.
function(check_range range expected)
  find_package(feen ${range} QUIET)
  if(NOT feen_FOUND EQUAL expected)
    message(FATAL_ERROR "find_package(feen ${range}) gives ${feen_FOUND}")
  endif()
endfunction()
check_range(1.0...<1.2 0)
check_range(1.0...1.1 0)
check_range(1.0...<${feen_VERSION} 0)
check_range(1.0...${feen_VERSION} 1)
check_range(1.0...<2 1)

find_package(nlohmann_json REQUIRED)
enable_testing()

function(program name source library)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${library})
  add_test(NAME ${name} COMMAND ${name} ${ARGN})
endfunction()

foreach(name api lifetimes)
  program(${name} ${name}.cpp feen::feen)
  program(${name}_without_exceptions ${name}.cpp feen::static)
  target_compile_options(${name}_without_exceptions PRIVATE -fno-exceptions -fno-rtti)
endforeach()

program(api_in_cpp20 api.cpp feen::feen)
set_target_properties(api_in_cpp20 PROPERTIES CXX_STANDARD 20)

program(vectors vectors.cpp feen::feen ${CMAKE_CURRENT_SOURCE_DIR}/../../tests/vectors)
target_link_libraries(vectors PRIVATE nlohmann_json::nlohmann_json)

program(engine engine.cpp feen::feen)
set_tests_properties(engine PROPERTIES PASS_REGULAR_EXPRESSION "^4k\\^3/8/8/8/4P3/8/8/4K\\^2\\+R / w/W\n$")
