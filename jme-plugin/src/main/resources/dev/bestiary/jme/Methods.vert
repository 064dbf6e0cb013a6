// Dual quaternions (Kavan and others, 2007) and optimised centres of rotation (Le and Hodgins, 2016), in the plane.
// Put before the main function of one of jME's vertex shaders, this takes over its calls to Skinning_Compute. The core's
// Blend class explains the sums. A vec2 is a complex number here.
#if defined(NUM_BONES) && defined(QUATERNIONS)

// Each joint's turn, as the cosine and sine of half its angle. The matrices and weights are the stock ones.
uniform vec2 m_Quaternions[NUM_BONES];
#ifdef ROTATION_CENTERS
    attribute vec2 inTexCoord8;
#endif

vec2 Methods_Product(vec2 a, vec2 b) {
    return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

vec2 Methods_Turned(vec2 v, vec2 q) {
    return Methods_Product(q, Methods_Product(q, v));
}

vec2 Methods_Conjugate(int joint) {
    return m_Quaternions[joint] * vec2(1.0, -1.0);
}

vec2 Methods_MeanQuaternion() {
    vec2 mean = vec2(0.0);
    for (int i = 0; i < 4; i++) {
        mean += inHWBoneWeight[i] * m_Quaternions[int(inHWBoneIndex[i])];
    }
    return mean;
}

// Scales a direction as the joints do, and turns it by the mean quaternion.
vec2 Methods_Direction(vec3 direction) {
    vec2 scaled = vec2(0.0);
    for (int i = 0; i < 4; i++) {
        int joint = int(inHWBoneIndex[i]);
        vec2 carried = (m_BoneMatrices[joint] * vec4(direction, 0.0)).xy;
        scaled += inHWBoneWeight[i] * Methods_Turned(carried, Methods_Conjugate(joint));
    }
    vec2 mean = Methods_MeanQuaternion();
    return Methods_Turned(scaled, mean) / max(0.25, dot(mean, mean));
}

void Methods_Compute(inout vec4 position) {
    vec4 linear = position;
    Skinning_Compute(linear);
    #ifdef ROTATION_CENTERS
        vec4 center = vec4(inTexCoord8, position.zw);
        vec2 arm = Methods_Direction(position.xyz - center.xyz);
        Skinning_Compute(center);
        position = vec4(center.xy + arm, linear.zw);
    #else
        vec2 sum = vec2(0.0);
        for (int i = 0; i < 4; i++) {
            int joint = int(inHWBoneIndex[i]);
            vec2 away = (m_BoneMatrices[joint] * position).xy - linear.xy;
            sum += inHWBoneWeight[i] * Methods_Product(Methods_Conjugate(joint), away);
        }
        vec2 mean = Methods_MeanQuaternion();
        position = vec4(linear.xy + Methods_Product(sum, mean) / max(0.25, dot(mean, mean)), linear.zw);
    #endif
}

void Methods_Compute(inout vec4 position, inout vec3 normal) {
    vec4 unused = position;
    Skinning_Compute(unused, normal);
    Methods_Compute(position);
}

void Methods_Compute(inout vec4 position, inout vec3 normal, inout vec3 tangent) {
    tangent.xy = Methods_Direction(tangent);
    Methods_Compute(position, normal);
}

#define Skinning_Compute Methods_Compute

#endif
