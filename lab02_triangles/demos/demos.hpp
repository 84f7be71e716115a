// The keys that show the answers to lab 2's questions.
#pragma once

#include "../model.hpp"
#include "app/program.hpp"

namespace lab02 {

irg::Program withDemos(irg::Program program, Model& model);

}  // namespace lab02
