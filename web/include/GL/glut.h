// A student's program may include either name.
#pragma once

#include <GL/freeglut.h>
