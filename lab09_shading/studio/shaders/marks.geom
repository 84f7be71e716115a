// Normals as lines: a triangle's own at each of its corners, or the averaged one at each vertex.

#if AVERAGED
layout(points) in;
#else
layout(triangles) in;
#endif
layout(line_strip, max_vertices = 6) out;

uniform mat4 toClip;

in vec3 position[];
in vec3 averagedNormal[];
in float reach[];

void main() {
#if AVERAGED
    vec3 normal = averagedNormal[0];
#else
    vec3 normal = normalize(cross(position[1] - position[0], position[2] - position[0]));
#endif
    for (int i = 0; i < position.length(); ++i) {
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
        gl_Position = toClip * vec4(position[i] + normal * reach[i], 1);
        EmitVertex();
        EndPrimitive();
    }
}
