// The first release's exercises include this header.
#pragma once

#include "image/canvas.hpp"
