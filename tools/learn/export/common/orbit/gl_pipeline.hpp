// The first release's exercises include this header.
#pragma once

#include "drawing/gl_pipeline.hpp"
