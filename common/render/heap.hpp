// Fewer page faults, which otherwise take half of a program's start and of a triangle's cost.
#pragma once

namespace irg::render {

/// Makes the heap keep what is freed, and asks for it in huge pages. Mesa's software renderer
/// holds its textures there, and takes and frees megabytes for each frame. Call it before loading.
void tuneHeap();

}  // namespace irg::render
