# What ProGuard and R8 must keep of a program that uses Assay.

# A type's generated classes are found by its name and its annotations.
-keep @dev.assay.spi.Generated class *
-keepnames @dev.assay.annotations.Parseable class *
-keepnames class * extends java.lang.Record
-keep class dev.assay.annotations.Parseable, dev.assay.annotations.Name,
    dev.assay.annotations.Alias, dev.assay.annotations.Fallback { *; }
-keepattributes RuntimeVisibleAnnotations, AnnotationDefault, Signature, Record,
    PermittedSubclasses, InnerClasses, EnclosingMethod

# Records and enums are read by reflection where their type is known only at run time.
-keepclassmembers class * extends java.lang.Record { <fields>; public *** *(); }
-keepclassmembers enum * { <fields>; public static **[] values(); }

# Built-in types are known by name, and messages.ini is found beside its class.
-keepnames class dev.assay.RawJson, dev.assay.IpNetwork, dev.assay.report.BuiltInMessages

-keepclassmembers class dev.assay.** implements java.io.Serializable {
    static final long serialVersionUID;
    java.lang.Object readResolve();
    java.lang.Object writeReplace();
}

# ProGuard does not know that a VarHandle's methods take any signature.
-dontwarn java.lang.invoke.VarHandle, org.jspecify.annotations.**
