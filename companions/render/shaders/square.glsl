// The corners of a square from -1 to 1, for a strip of four vertices that have no data.
vec2 squareCorner() {
    return vec2(gl_VertexID % 2, gl_VertexID / 2) * 2.0 - 1.0;
}
