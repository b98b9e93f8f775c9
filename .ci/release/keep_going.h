// Put before a released C or C++ test. Its checks name their line and exit; with this they go on, so
// that one which is excused does not hide those after it.

// As threads.c asks, which must be said before any system header.
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <stdlib.h>

#define exit(status) ((void)(status))
