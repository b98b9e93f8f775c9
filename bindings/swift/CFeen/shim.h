// A module map takes a path, and pkg-config gives only the directory to search.
#include <feen.h>
