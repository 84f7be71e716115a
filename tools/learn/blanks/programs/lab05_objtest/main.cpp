
#include <iostream>
#include <sstream>
#include <string>

#include "mesh/plain_reader.hpp"
#include "text/file_argument.hpp"

#include "model.hpp"
#include "plane_test.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-5");  // Replace this line with your code.
}
