// A leaf is a picture on a square. The texel's alpha is 1 on the leaf, and 0 around the leaf.
void cutOut(vec4 texel) {
    unwritten(texel);  // Replace this line with your code.
}
