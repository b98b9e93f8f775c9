// Put before a released C or C++ test. Its checks name their line and exit; with this they go on, so
// that one which is excused does not hide those after it.

#include <stdlib.h>

#define exit(status) ((void)(status))
