// The first task of section 1.3, and the worked examples of chapter 1.
#pragma once

#include <ostream>

namespace lab01 {

void printDemo(std::ostream& out);

}  // namespace lab01
