// The keys that show the answers to lab 8's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab08 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab08
