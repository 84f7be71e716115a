// A probe calls a week's functions on random inputs and prints all that they return. It knows no
// right answer: `mutate` compares what it prints for a mutant with what it prints for the lesson.
#pragma once

#include <string>

#include "tools/learn/checks/dice.hpp"
#include "tools/learn/checks/expect.hpp"

namespace learn {

/// One line. `slack` is what rounding may add to a number, such as one level of a colour.
void note(const Value& value, double slack = 0);

/// Notes what `work` returns, or else the type of what it throws.
void noteOutcome(const std::function<Value()>& work);

/// With one of its words taken out, or replaced by one of `junk`.
std::string damaged(const std::string& text, const std::vector<std::string>& junk, Dice& dice);

/// Called once for each round, with the round's number.
using Probes = std::map<std::string, void (*)(Dice&, int)>;
Probes probesOfThePlane();
Probes probesOfSpace();

}  // namespace learn
