// The keys that show the answers to lab 7's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab07 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab07
