#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec4 m_Color;
uniform sampler2D m_ColorMap;

varying vec2 texCoord1;
varying vec4 vertColor;

void main() {
    #ifdef HAS_COLORMAP
        if (texture2D(m_ColorMap, texCoord1).a < 0.5) {
            discard;
        }
    #endif
    gl_FragColor = m_Color;
    #ifdef HAS_VERTEXCOLOR
        gl_FragColor *= vertColor;
    #endif
}
