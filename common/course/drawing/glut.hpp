// GLUT, which Apple keeps in a folder of another name.
#pragma once

#ifdef __APPLE__
#include <GLUT/glut.h>
#else
#include <GL/glut.h>
#endif
