// The keys that show the answers to lab 4's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab04 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab04
