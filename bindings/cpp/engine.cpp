// Loads an engine's own board, makes a move on it, and writes it back.

#include <array>
#include <feen.hpp>
#include <iostream>

int main() {
  auto position = feen::Position::parse("k^2/3/1PK^ / W/w");
  if (!position || position->sizes() != std::vector<std::size_t>{3, 3}) return 1;

  std::array<char, 9> board{};  // a letter, or 0
  for (std::size_t i = 0; i < board.size(); i++) board[i] = position->squares()[i].letter();

  std::swap(board[7], board[4]);

  feen::Setup setup;
  setup.sizes = {3, 3};
  for (char letter : board) {
    feen::Piece piece(static_cast<feen_piece>(letter));
    setup.squares.push_back(piece.with_terminal(letter == 'K' || letter == 'k'));
  }
  setup.first_style = setup.second_style = 'W';
  setup.turn = !position->turn();
  std::cout << feen::Position::build(setup).value() << '\n';
}
