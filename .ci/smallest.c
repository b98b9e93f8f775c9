// Only parses, writes and frees FEEN. Linked with libfeen.a, it shows what the least use of the library costs.

#include <feen.h>
#include <stdio.h>
#include <string.h>

int main(void) {
  const char *given = "k^2/3 2P/ C/c";
  char text[64];
  feen_position *position;
  if (feen_parse(given, strlen(given), &position, NULL) != FEEN_OK) return 1;
  feen_serialize(position, text, sizeof text);
  feen_free(position);
  puts(text);  // prints: k^2/3 2P/ C/c
}
