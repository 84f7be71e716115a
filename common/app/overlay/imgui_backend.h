// Dear ImGui and its back end for OpenGL, which packages keep in two different places.
#pragma once

#include <imgui.h>
// The back end needs imgui.h first.
#if __has_include(<imgui_impl_opengl2.h>)
#include <imgui_impl_opengl2.h>
#else
#include <backends/imgui_impl_opengl2.h>
#endif
