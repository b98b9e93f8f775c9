// Loads an engine's bitboards, makes a move on them, and writes them back.

#include <feen.hpp>
#include <iostream>

int main() {
  feen::Chess chess = feen::parse_chess("4k3/8/8/8/8/8/4P3/4K2R w K - 0 1").value().view;
  chess.pieces[0][0] <<= 16;  // White's pawn goes from e2 to e4.
  chess.turn = !chess.turn;
  std::cout << feen::serialize_chess(chess, feen::Notation::feen).value() << '\n';
}
