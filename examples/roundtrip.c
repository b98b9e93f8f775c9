// Parses every line of the given files as FEEN, writes it back, and checks that nothing changed.
//
//     cc -Iinclude examples/roundtrip.c -Ltarget/release -lfeen -o roundtrip
//     LD_LIBRARY_PATH=target/release ./roundtrip positions.feen

#include <stdio.h>
#include <string.h>

#include "feen.h"

static char line[FEEN_MAX_TEXT_LENGTH + 3], written[FEEN_MAX_TEXT_LENGTH + 1];

static bool round_trip(const char *path, size_t number) {
  size_t length = strcspn(line, "\r\n");
  feen_position *position;
  feen_error error;
  if (feen_parse(line, length, &position, &error) != FEEN_OK) {
    fprintf(stderr, "%s:%zu:%u: %s\n", path, number, (unsigned)error.offset + 1, error.message);
    return false;
  }
  bool same = feen_serialize(position, written, sizeof written) == length &&
              memcmp(written, line, length) == 0;
  if (!same) fprintf(stderr, "%s:%zu: came back as %s\n", path, number, written);
  feen_free(position);
  return same;
}

int main(int argc, char **argv) {
  int status = 0;
  for (int i = 1; i < argc; i++) {
    FILE *file = fopen(argv[i], "r");
    if (!file) {
      perror(argv[i]);
      return 2;
    }
    size_t lines = 0, failed = 0;
    while (fgets(line, sizeof line, file)) failed += !round_trip(argv[i], ++lines);
    fclose(file);
    printf("%s: %zu positions written back, %zu failed\n", argv[i], lines - failed, failed);
    if (failed) status = 1;
  }
  return status;
}
