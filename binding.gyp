{
  "variables": {
    # CI sets this to 1. Users' compilers may know warnings that ours do not.
    "pelorus_werror%": 0,
    # Kernels write their own fused operations, so that every row is rounded the same way.
    "pelorus_flags": ["-std=c++17", "-O2", "-ffp-contract=off", "-fno-math-errno", "-fvisibility=hidden", "-Wall", "-Wextra"],
  },
  "target_defaults": {
    "include_dirs": ["native"],
    "cflags!": ["-O3", "-fno-omit-frame-pointer"],
    "cflags": ["-fPIC"],
    "cflags_cc": ["<@(pelorus_flags)"],
    "xcode_settings": {
      "MACOSX_DEPLOYMENT_TARGET": "11.0",
      "OTHER_CPLUSPLUSFLAGS": ["<@(pelorus_flags)"],
    },
    "msvs_settings": {
      "VCCLCompilerTool": {
        "AdditionalOptions": ["/std:c++17", "/fp:precise", "/permissive-", "/utf-8"],
        # Link-time code generation could move one instruction set's code into another's.
        "WholeProgramOptimization": "false",
      },
    },
    # Node 26 for Windows is built by Clang, and hands addons its link flags, which MSVC refuses.
    "configurations": {
      "Release": {
        "msvs_settings": {
          "VCCLCompilerTool": {"AdditionalOptions/": [["exclude", "flto"]]},
          "VCLibrarianTool": {"AdditionalOptions/": [["exclude", "flto"]]},
          "VCLinkerTool": {"AdditionalOptions/": [["exclude", "flto|lldltojobs"]]},
        },
      },
    },
    "conditions": [["pelorus_werror==1", {"cflags_cc": ["-Werror"]}]],
  },
  "targets": [
    {
      "target_name": "pelorus",
      "sources": [
        "native/binding/addon.cc",
        "native/binding/async.cc",
        "native/binding/bind.cc",
        "native/binding/call.cc",
        "native/binding/text.cc",
        "native/targets/detect.cc",
        "native/targets/scalar.cc",
      ],
      "include_dirs": ["<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=8",
        "NAPI_DISABLE_CPP_EXCEPTIONS",
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS",
      ],
      "conditions": [
        ["target_arch=='x64'", {"dependencies": ["avx2", "avx512"]}],
        ["target_arch=='arm64'", {"sources": ["native/targets/neon.cc"]}],
      ],
    },
  ],
  "conditions": [
    ["target_arch=='x64'", {
      "targets": [
        {
          "target_name": "avx2",
          "type": "static_library",
          "sources": ["native/targets/avx2.cc"],
          "cflags_cc": ["-mavx2", "-mfma"],
          "xcode_settings": {"OTHER_CPLUSPLUSFLAGS": ["-mavx2", "-mfma"]},
          "msvs_settings": {"VCCLCompilerTool": {"AdditionalOptions": ["/arch:AVX2"]}},
        },
        {
          "target_name": "avx512",
          "type": "static_library",
          "sources": ["native/targets/avx512.cc"],
          "cflags_cc": ["-mavx512f", "-mavx512dq", "-mfma"],
          "xcode_settings": {"OTHER_CPLUSPLUSFLAGS": ["-mavx512f", "-mavx512dq", "-mfma"]},
          "msvs_settings": {"VCCLCompilerTool": {"AdditionalOptions": ["/arch:AVX512"]}},
        },
      ],
    }],
  ],
}
