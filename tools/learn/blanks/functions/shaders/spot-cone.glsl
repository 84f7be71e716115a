// The factor of a spot light, from 0 to 1. l points to the light, and the light shines along
// direction. Both have length 1. The cone's two angles are given as cosines.
float spotCone(vec3 l, vec3 direction, float cosInner, float cosOuter) {
    return unwritten(1.0);  // Replace this line with your code.
}
