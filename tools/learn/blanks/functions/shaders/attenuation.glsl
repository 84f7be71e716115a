// The factor of a point light at the distance d. kc, kl and kq are the constant, the linear and
// the quadratic coefficient.
float attenuation(float d, float kc, float kl, float kq) {
    return unwritten(1.0);  // Replace this line with your code.
}
