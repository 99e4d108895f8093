// Importing the package itself on demand would bundle all its commands.
export {
  CalculateRouteMatrixCommand,
  LocationClient,
  SearchPlaceIndexForTextCommand,
} from '@aws-sdk/client-location';
