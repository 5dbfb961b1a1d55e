using System.Text;

namespace AuditoryModel.IO;

/// <summary>NumPy's <c>.npy</c> format 1.0, for a matrix of float32.</summary>
internal static class NpyFile
{
    /// <summary>
    /// Writes the magic string, the version and the header, after which the rows start at a multiple of 64 bytes.
    /// </summary>
    public static void WriteHeader(Stream stream, long rows, int columns)
    {
        const int HeaderLength = 118;
        string header = Invariant($"{{'descr': '<f4', 'fortran_order': False, 'shape': ({rows}, {columns}), }}");
        stream.Write([0x93, .. "NUMPY"u8, 1, 0, HeaderLength, 0]);
        stream.Write(Encoding.ASCII.GetBytes(header.PadRight(HeaderLength - 1) + "\n"));
    }
}
