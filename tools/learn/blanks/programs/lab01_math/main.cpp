
#include <iostream>
#include <stdexcept>
#include <string>

#include "text/numbers.hpp"

#include "barycentric.hpp"
#include "demo.hpp"
#include "linear_system.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-1");  // Replace this line with your code.
}
