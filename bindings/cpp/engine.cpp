// Loads an engine's bitboards, makes a move on them, and writes them back.

#include <feen.hpp>
#include <iostream>

int main() {
  feen::Chess chess = feen::Position("4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w").get_chess().value();
  chess.pieces[0][0] <<= 16;  // White's pawn goes from e2 to e4.
  chess.turn = !chess.turn;
  std::cout << feen::Position::build_chess(chess).value() << '\n';
}
