// What the C tests share. A failed check names its line and ends the program.

#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "feen.h"

#define CHECK(condition)                                              \
  do {                                                                \
    if (!(condition)) {                                               \
      fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
      exit(1);                                                        \
    }                                                                 \
  } while (0)

// A string as a pointer and a length.
#define TEXT(string) (string), strlen(string)

static inline bool same(const char *a, const char *b) { return strcmp(a, b) == 0; }

static inline feen_position *parsed(const char *text) {
  feen_position *position;
  CHECK(feen_parse(TEXT(text), &position, NULL) == FEEN_OK);
  return position;
}

static inline bool writes(const feen_position *position, const char *expected) {
  char text[256];
  return feen_serialize(position, text, sizeof text) == strlen(expected) && same(text, expected);
}

#endif
