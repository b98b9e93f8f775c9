// Uses only the two engine calls of the game that VIEW names. Linked with libfeen.a, it shows what they cost.

#include <feen.h>
#include <stdio.h>
#include <string.h>

#define JOINED(prefix, view) prefix##view
#define NAMED(prefix, view) JOINED(prefix, view)

int main(int count, char **arguments) {
  NAMED(feen_, VIEW) view = {.size = sizeof view};
  char text[256];
  if (count != 2 || NAMED(feen_parse_, VIEW)(arguments[1], strlen(arguments[1]), NULL, &view, NULL, NULL, NULL)) return 1;
  if (!NAMED(feen_serialize_, VIEW)(&view, FEEN_NOTATION_FEEN, NULL, text, sizeof text, NULL)) return 1;
  puts(text);
}
