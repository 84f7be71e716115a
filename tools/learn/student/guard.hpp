// Linked into every program with the student's code in it, guard.cpp tells where that code crashed
// or would not end.
#pragma once

namespace learn {

/// Lets C++'s streams print again, after a flood has made them stop.
void allowPrinting();

}  // namespace learn
